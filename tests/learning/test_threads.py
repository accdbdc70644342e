from threadpoolctl import threadpool_info, threadpool_limits

from xdgdict.learning.threads import one_blas_thread


def threads():
    found = [each for each in threadpool_info() if "numpy" in each["filepath"]]
    return {each["num_threads"] for each in found}


def test_the_last_to_finish_restores_the_hosts_setting():
    with threadpool_limits(2, user_api="blas"):
        hosts = threads()
        first, second = one_blas_thread(), one_blas_thread()
        first.__enter__()
        second.__enter__()
        first.__exit__(None, None, None)
        assert threads() <= {1}
        second.__exit__(None, None, None)
        assert threads() == hosts


def test_a_lookup_runs_on_one_thread(dictionary, monkeypatch):
    monkeypatch.setattr("xdgdict.tasks.dictionary.look_up", lambda *_, **__: threads())
    with threadpool_limits(2, user_api="blas"):
        assert dictionary.lookup("dog") <= {1}
