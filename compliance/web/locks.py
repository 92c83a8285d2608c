"""One lock for each kind of job, so that a long job holds up only those of its own kind."""

from threading import Lock

# Drafts are shared between requests, and a trail lays out its working on demand.
CHECKING = Lock()
# WeasyPrint shares its fonts between documents, and a render pauses the whole process's garbage collector.
PRINTING = Lock()
SIZING = Lock()
