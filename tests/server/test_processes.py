"""`xdgdict serve` itself. It starts slowly, so the tests share a server, and the last stops it."""

import os
import socket
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from importlib import import_module

import psutil
import pytest

from scripts.measure.services import ENDLESS, NGINX, Call, call, nginx, replica
from xdgdict.cli import main

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="they watch Linux processes")

FIRST_PORT = int(os.environ.get("XDGDICT_TEST_PORT", 0))
DEADLINE = 4
GRAMMAR = import_module("xdgdict.server.dispatch").GRAMMAR


def port(number):
    return FIRST_PORT and FIRST_PORT + number


def lookup(text="I like coffee."):
    return call("/v1/lookup", {"text": text})


def endless(seconds):
    return call("/v1/orderings", {**ENDLESS, "seconds": seconds})


def until(found):
    for _ in range(3000):
        if value := found():
            return value
        time.sleep(0.01)
    pytest.fail("it never happened")


def started(pool, service, request):
    """Returns once the grammar worker has the request in hand."""
    lowest = min(psutil.Process().nice() + GRAMMAR.niceness, 19)
    worker = until(lambda: next((w for w in service.workers() if w.nice() == lowest), None))
    until(lambda: worker.status() == "sleeping")
    idle = worker.num_fds()
    answer = pool.submit(service.ask, request)
    until(lambda: worker.num_fds() > idle)
    return answer, worker


@pytest.fixture(scope="module")
def service():
    with replica(port(0), "--workers", "1", "--cache", "0", "--deadline", str(DEADLINE)) as service:
        yield service


@pytest.fixture
def pool():
    with ThreadPoolExecutor(4) as pool:
        yield pool


def test_concurrent_clients_get_what_python_gets(service, pool, dictionary):
    texts = ["She plays the oboe.", "We play chess.", "I like coffee."] * 4
    expected = [(200, dictionary.lookup(text).to_dict()) for text in texts]
    assert list(pool.map(service.ask, map(lookup, texts))) == expected


def test_lookups_go_on_while_a_grammar_runs_to_the_deadline(service, pool):
    answer, worker = started(pool, service, endless(10))
    assert (service.ask(lookup())[0], answer.done()) == (200, False)
    status, body = answer.result()
    assert (status, body["error"]["code"]) == (422, "deadline_exceeded")
    until(lambda: not worker.is_running())


def test_a_killed_workers_request_is_answered_by_the_next(service, pool):
    answer, _ = started(pool, service, endless(0.3))
    for worker in service.workers():
        worker.kill()
    assert (answer.result()[0], service.ask(lookup())[0]) == (200, 200)
    assert "ended with signal 9" in service.log.read_text()


def test_a_killed_front_is_replaced(service):
    front = service.front()
    front.kill()
    until(lambda: not front.is_running())
    assert service.ask(lookup())[0] == 200


def test_what_never_reaches_the_application_is_refused_in_json(service):
    with closing(service.connect()) as connection:
        connection.request("POST", "/v1/lookup", headers={"Content-Length": str(10**9)})
        response = connection.getresponse()
        assert (response.status, b'"body_too_large"' in response.read()) == (413, True)
    assert service.ask(Call("GET", "/v1/entries/caf%E9"))[1]["error"]["code"] == "bad_encoding"


def test_a_port_in_use_is_named(service, capsys):
    assert main(["serve", "--port", str(service.port)]) == 1
    assert f"cannot listen on 127.0.0.1:{service.port}" in capsys.readouterr().err


@pytest.mark.skipif(not NGINX, reason="nginx is not installed")
def test_nginx_goes_on_with_one_of_two_replicas(service):
    with replica(port(1), "--workers", "0") as other, nginx(port(2), [service, other]) as proxy:
        assert {proxy.ask(Call("GET", "/v1/lookup?text=diary"))[0] for _ in range(4)} == {200}
        other.process.terminate()
        assert other.process.wait() == 0
        assert {proxy.ask(lookup())[0] for _ in range(4)} == {200}
        assert proxy.ask(lookup("a" * 10**6)) == service.ask(lookup("a" * 10**6))
        log = proxy.log.read_text()
    assert all(f":{each.port}\n" in log for each in (service, other))
    assert "diary" not in log


def test_a_stop_lets_requests_finish_and_leaves_nothing(service, pool):
    answer, _ = started(pool, service, endless(0.5))
    children = service.process.children()
    with socket.create_connection(("127.0.0.1", service.port)):  # as browsers keep open
        service.process.terminate()
        assert (answer.result()[0], service.process.wait()) == (200, 0)
    assert not any(child.is_running() for child in children)
    assert "Traceback" not in service.log.read_text()
