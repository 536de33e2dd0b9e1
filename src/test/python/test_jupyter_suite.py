"""Jupyter's own suite for kernels. Ours has no pager, and sends no `clear_output`."""

import jupyter_kernel_test

from support import NET


class TestKernel(jupyter_kernel_test.KernelTests):
    kernel_name = "qcs"
    language_name = "Java"
    file_extension = ".jshell"
    code_hello_world = 'System.out.println("hello, world");'
    code_stderr = 'System.err.println("oops");'
    code_generate_error = f"{NET}.users(-1)"
    code_inspect_sample = "star"
    code_history_pattern = "6 *"
    supported_history_operations = ("tail", "range", "search")
    completion_samples = ({"text": "Math.ab", "matches": {"abs(", "absExact("}},)
    complete_code_samples = ("1", "%classpath .", "int x = 1;", "int f() {\n  return 1;\n}")
    incomplete_code_samples = ("int f() {", "star(10,")
    invalid_code_samples = ("1 + )",)
    code_execute_result = ({"code": "6 * 7", "result": "42"}, {"code": NET, "mime": "text/html"})
    code_display_data = ({"code": f"show({NET});", "mime": "text/html"},)
    test_pager = test_clear_output = None
