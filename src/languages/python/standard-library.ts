/**
 * The addresses of the names of Python's standard library.
 * @module
 */
import type { ExternalName } from '../../extract/module-rules.js';
import { wordSet } from '../../model/collections.js';
import { indexByName } from '../name-tables.js';

const library = 'https://docs.python.org/3/library';

/** The modules that are documented on one page of their own name. */
const modules = wordSet(`
  abc argparse array ast atexit base64 bisect bz2 calendar cmath cmd codecs collections collections.abc
  concurrent.futures configparser contextlib contextvars copy csv ctypes dataclasses datetime decimal difflib dis
  doctest email.message enum errno fnmatch fractions functools getpass gettext glob graphlib gzip hashlib heapq hmac
  html html.parser http http.client http.cookiejar http.cookies http.server importlib importlib.metadata
  importlib.resources inspect io ipaddress itertools json locale logging logging.config logging.handlers lzma math
  mimetypes mmap multiprocessing numbers operator optparse os os.path pathlib pdb pickle pkgutil platform pprint queue
  random re sched secrets select selectors shlex shutil signal smtplib socket socketserver sqlite3 ssl stat statistics
  string struct subprocess sys sysconfig tarfile tempfile textwrap threading time timeit tomllib traceback types typing
  unicodedata unittest unittest.mock urllib.error urllib.parse urllib.request uuid warnings weakref webbrowser
  xml.etree.ElementTree zipfile zlib zoneinfo
`);

/** The common names of `asyncio`, by the page that has them. */
const asyncioPages = indexByName({
  task: 'Task TaskGroup create_task gather shield sleep timeout wait wait_for',
  future: 'Future',
  sync: 'Lock Event Condition Semaphore BoundedSemaphore',
  queue: 'Queue',
  stream: 'StreamReader StreamWriter',
  eventloop: 'AbstractEventLoop Handle TimerHandle Server',
  protocol: 'BaseTransport Transport BaseProtocol Protocol',
  exceptions: 'CancelledError TimeoutError',
});

const exceptions = wordSet(`
  BaseException Exception ExceptionGroup ArithmeticError AssertionError AttributeError BlockingIOError BrokenPipeError
  BufferError ConnectionError EOFError FileExistsError FileNotFoundError GeneratorExit ImportError IndexError IOError
  IsADirectoryError KeyError KeyboardInterrupt LookupError MemoryError ModuleNotFoundError NameError NotADirectoryError
  NotImplementedError OSError OverflowError PermissionError RecursionError RuntimeError StopAsyncIteration
  StopIteration SyntaxError SystemError SystemExit TimeoutError TypeError UnicodeDecodeError UnicodeEncodeError
  UnicodeError ValueError ZeroDivisionError Warning BytesWarning DeprecationWarning FutureWarning ImportWarning
  PendingDeprecationWarning ResourceWarning RuntimeWarning SyntaxWarning UnicodeWarning UserWarning
`);

/** The address of a name. Types such as `int` and `str` are as common as keywords, and have none. */
export function standardLibraryUrl({ module, names, isGuess }: ExternalName): string | undefined {
  const steps = [...(module?.split('.') ?? []), ...names];
  const [first = '', second = ''] = steps;
  const name = steps.join('.');
  if (isGuess || steps.some((step) => step.startsWith('_'))) return undefined;
  if (exceptions.has(name)) return `${library}/exceptions.html#${name}`;
  // A lone word that was not imported, such as `time`, is more likely a parameter than a module.
  if (module === undefined && steps.length === 1) return undefined;
  if (first === 'asyncio') {
    const page = asyncioPages.get(second);
    return page && `${library}/asyncio-${page}.html#${name}`;
  }
  const prefixes = steps.map((_, at) => steps.slice(0, at + 1).join('.'));
  const page = prefixes.findLast((prefix) => modules.has(prefix));
  if (page === undefined) return undefined;
  return `${library}/${page.toLowerCase()}.html${page === name ? '' : `#${name}`}`;
}
