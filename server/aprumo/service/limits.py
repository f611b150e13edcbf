"""What one client, and all of them together, may ask for."""

#: Bytes in the body of a request: some 800,000 words.
BODY_BYTES = 5 * 1024 * 1024
#: Characters that fit in it however they are escaped: what /v2/maxtextlength answers.
SURE_CHARACTERS = 500_000
#: Fields in a form, and elements in an XML-RPC call.
FORM_FIELDS = 100
XML_ELEMENTS = 20_000
#: Findings in an answer. Each carries its explanation, so an answer can outgrow its request.
FINDINGS = 50_000
#: Characters to analyse. An analysis is a hundred times the size of its text.
ANALYSIS_CHARACTERS = 50_000

#: A text of more characters than this is a long document: about a second of work.
LONG_CHARACTERS = 20_000
#: Long documents being checked, and those plus the ones waiting for their turn.
LONG_RUNNING = 2
LONG_ADMITTED = 8

#: Connections served at once, a thread each. Further ones wait in the system's queue.
THREADS = 64
#: Seconds that a client may stay silent.
TIMEOUT = 15.0
#: Bytes a second that a client must keep up after that time, so that a trickle ends too.
SLOWEST_RATE = 16 * 1024
