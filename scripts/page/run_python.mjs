// node run_python.mjs FOLDER CODE [LIBRARY]: runs CODE in the page's own Python, with FOLDER as its current folder.
import { loadPyodide } from "pyodide";

const [folder, code, stdLibURL] = process.argv.slice(2);
// Without the columns of each instruction, which only tracebacks use, bytecode is a sixth smaller.
const env = { PYTHONNODEBUGRANGES: "1" };
const python = await loadPyodide({ stdLibURL, env });
python.mountNodeFS("/work", folder);
python.FS.chdir("/work");
try {
  python.runPython(code);
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
