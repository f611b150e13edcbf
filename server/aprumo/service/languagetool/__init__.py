"""LanguageTool's HTTP protocol, which editors and browser add-ons already speak.

/v2/check takes a URL-encoded form in UTF-8, by POST or GET. Its `matches` have LanguageTool's
fields, and each `rule` also has Aprumo's `explanation` and `aprumoCategory`. A refusal is one
line of plain text that names the cause.

The field `data` is `{"text": ...}`, or `{"annotation": [...]}` with parts that have `text`, or
`markup` and perhaps `interpretAs`. Offsets count both text and markup. A finding that starts or
ends in an `interpretAs` is dropped, and so is a replacement that would change markup.

A request may name these ids of LanguageTool's, though Aprumo's own outweigh them:

    TYPOS, MORFOLOGIK_RULE_PT_BR, HUNSPELL_RULE         spelling
    STYLE                                               all style advice
    TYPOGRAPHY                                          the errors of `tipografia`
    GRAMMAR                                             all other errors
    PUNCTUATION, CASING, COMPOUNDING, CONFUSED_WORDS    pontuacao, maiusculas, hifen, confusao

A misspelling's `category.id` is TYPOS. Other matches have Aprumo's ids, unless the request has
`mode` or `useragent`, or names TYPOS, STYLE, TYPOGRAPHY or GRAMMAR: then they have those.

/v2/words takes `offset` and `limit`. /v2/words/add and /v2/words/delete take `word` by POST, and
answer 403 if the server has no list. The secret may come as `apiKey` or `password`. Clients ask for
/v2/languages, /v2/info and /v2/maxtextlength before they present it, so those need none.
"""

from aprumo.service.languagetool.about import info, languages, max_text_length
from aprumo.service.languagetool.matches import check

__all__ = ["check", "info", "languages", "max_text_length"]
