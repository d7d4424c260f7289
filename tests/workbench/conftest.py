from contextlib import ExitStack, closing

import pytest

from browsing import Bench, Server


@pytest.fixture
def serve():
    with ExitStack() as servers:
        yield lambda *arguments: servers.enter_context(closing(Server(*arguments)))


@pytest.fixture
def bench(browser, serve):
    opened = []

    def open_bench(corpus, *options, server=None):
        opened.append(Bench(browser, server or serve(corpus, *options), corpus))
        return opened[-1]

    yield open_bench
    for each in opened:
        each.page.close()
    assert [fault for each in opened for fault in each.faults] == []
