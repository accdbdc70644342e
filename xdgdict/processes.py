"""Child processes that share what their parent has loaded."""

import multiprocessing
import os
import signal
import sys
import threading

# The system libraries of macOS, which numpy uses, may crash in a forked child.
CAN_FORK = hasattr(os, "fork") and sys.platform != "darwin"


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def follow_parent() -> None:
    """Leave Ctrl-C to the parent, and end with it, however it ends."""
    parent = multiprocessing.parent_process()
    assert parent is not None

    def end_with_parent() -> None:
        parent.join()
        os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=end_with_parent, daemon=True).start()
