"""A real kernel, driven as a notebook drives it. The tests and the benchmarks share it."""

import time
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, Self

from jupyter_client.kernelspec import KernelSpecManager
from jupyter_client.manager import KernelManager

type Message = dict[str, Any]

PATIENCE_SECONDS = 120


@dataclass
class Run:
    """What the kernel published for one cell."""

    messages: list[Message] = field(default_factory=list)

    def of(self, *types: str) -> list[Message]:
        return [message["content"] for message in self.messages if message["msg_type"] in types]

    def shown(self, mime: str) -> list[Any]:
        outputs = self.of("display_data", "execute_result")
        return [output["data"][mime] for output in outputs if mime in output["data"]]

    @property
    def text(self) -> str:
        return "\n".join(self.shown("text/plain"))

    @property
    def html(self) -> str:
        return "\n".join(self.shown("text/html"))

    @property
    def error(self) -> str:
        return "\n".join(line for error in self.of("error") for line in error["traceback"])

    @property
    def printed(self) -> str:
        return "".join(stream["text"] for stream in self.of("stream"))

    def widgets(self, *models: str) -> list[Message]:
        """The widgets of these models that the cell opened."""
        return [c for c in self.of("comm_open") if c["data"]["state"]["_model_name"] in models]


class LiveKernel:
    def __init__(self, name: str = "qcs", kernels: str | None = None, **launch: Any) -> None:
        """Starts the kernel of that name, from Jupyter's folders or the one that is given."""
        specs = KernelSpecManager(kernel_dirs=[kernels]) if kernels else KernelSpecManager()
        self.manager = KernelManager(kernel_name=name, kernel_spec_manager=specs)
        self.manager.start_kernel(**launch)
        self.client = self.manager.client()
        self.client.start_channels()
        self.client.wait_for_ready(PATIENCE_SECONDS)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *failure: object) -> None:
        self.client.stop_channels()
        self.manager.shutdown_kernel(now=True)

    def send(self, kind: str, content: Message, metadata: Message | None = None) -> str:
        message = self.client.session.msg(kind, content, metadata=metadata)
        self.client.shell_channel.send(message)
        return str(message["header"]["msg_id"])

    def start(self, code: str, cell_id: str | None = None) -> str:
        content = {"code": code, "silent": False, "allow_stdin": False, "user_expressions": {}}
        return self.send("execute_request", content, {"cellId": cell_id} if cell_id else None)

    def until(self, last: Callable[[Message], bool]) -> Run:
        """Everything that is published, up to the first message that passes the test."""
        run = Run()
        deadline = time.monotonic() + PATIENCE_SECONDS
        while not run.messages or not last(run.messages[-1]):
            run.messages.append(self.client.get_iopub_msg(max(0, deadline - time.monotonic())))
        return run

    def finish(self, request: str) -> Run:
        return self.until(
            lambda message: (
                message["parent_header"].get("msg_id") == request
                and message["content"].get("execution_state") == "idle"
            )
        )

    def attempt(self, code: str, cell_id: str | None = None) -> Run:
        return self.finish(self.start(code, cell_id))

    def run(self, code: str, cell_id: str | None = None) -> Run:
        """Runs a cell that must succeed."""
        run = self.attempt(code, cell_id)
        assert not run.of("error"), run.error
        return run

    def reply_to(self, request: str) -> Message:
        while True:
            reply = self.client.get_shell_msg(PATIENCE_SECONDS)
            if reply["parent_header"]["msg_id"] == request:
                return dict(reply["content"])

    def move(self, slider: Message, value: object) -> str:
        """Tells the kernel, as a browser would, that a slider has a new value."""
        data = {"method": "update", "state": {"value": value}, "buffer_paths": []}
        return self.send("comm_msg", {"comm_id": slider["comm_id"], "data": data})

    def redrawn(self, widget: Message) -> Any:
        """Waits for the widget's next value."""
        last = self.until(
            lambda message: (
                message["msg_type"] == "comm_msg"
                and message["content"]["comm_id"] == widget["comm_id"]
            )
        ).messages[-1]
        return last["buffers"][0] if last["buffers"] else last["content"]["data"]["state"]["value"]
