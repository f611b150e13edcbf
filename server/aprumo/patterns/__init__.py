"""The rule language: lexer, parser, masks, automata and loader. It knows no Portuguese."""
