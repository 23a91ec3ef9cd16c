/**
 * The addresses of the common names of Rust's standard library. An item's address has its kind in it, so it takes a table.
 * @module
 */
import type { ExternalName } from '../../extract/module-rules.js';
import { lazy, wordSet } from '../../model/collections.js';

/** The items of each module. A word that ends with a colon is the kind of those after it. */
const itemsByModule: Record<string, string> = {
  any: 'struct: TypeId trait: Any',
  borrow: 'enum: Cow trait: Borrow BorrowMut ToOwned',
  boxed: 'struct: Box',
  cell: 'struct: Cell OnceCell Ref RefCell RefMut UnsafeCell',
  clone: 'trait: Clone',
  cmp: 'enum: Ordering struct: Reverse trait: Eq Ord PartialEq PartialOrd',
  collections: 'struct: BTreeMap BTreeSet BinaryHeap HashMap HashSet LinkedList TryReserveError VecDeque',
  convert: 'enum: Infallible trait: AsMut AsRef From Into TryFrom TryInto',
  default: 'trait: Default',
  error: 'trait: Error',
  ffi: 'enum: c_void struct: CStr CString NulError OsStr OsString type: c_char c_int c_long c_uint',
  fmt: 'struct: Arguments Error Formatter trait: Binary Debug Display LowerHex Octal Pointer UpperHex Write type: Result',
  fs: 'struct: DirBuilder DirEntry File FileType Metadata OpenOptions Permissions ReadDir',
  future: 'trait: Future IntoFuture',
  hash: 'struct: BuildHasherDefault DefaultHasher RandomState trait: BuildHasher Hash Hasher',
  io: `enum: ErrorKind SeekFrom struct: BufReader BufWriter Cursor Error IoSlice IoSliceMut Stderr Stdin Stdout
    trait: BufRead Read Seek Write type: Result`,
  iter: `struct: Peekable
    trait: DoubleEndedIterator ExactSizeIterator Extend FromIterator FusedIterator IntoIterator Iterator Product Sum`,
  marker: 'struct: PhantomData PhantomPinned trait: Copy Send Sized Sync Unpin',
  mem: 'struct: ManuallyDrop union: MaybeUninit fn: drop forget replace swap take',
  net: `enum: IpAddr Shutdown SocketAddr trait: ToSocketAddrs
    struct: Ipv4Addr Ipv6Addr SocketAddrV4 SocketAddrV6 TcpListener TcpStream UdpSocket`,
  num: 'struct: NonZero ParseFloatError ParseIntError TryFromIntError Wrapping type: NonZeroU32 NonZeroU64 NonZeroUsize',
  ops: `enum: Bound ControlFlow struct: Range RangeFrom RangeFull RangeInclusive RangeTo
    trait: Add AddAssign BitAnd BitAndAssign BitOr BitOrAssign BitXor Deref DerefMut Div DivAssign Drop Fn FnMut FnOnce
    Index IndexMut Mul MulAssign Neg Not RangeBounds Rem Shl Shr Sub SubAssign`,
  option: 'enum: Option',
  'os::fd': 'struct: BorrowedFd OwnedFd trait: AsFd AsRawFd FromRawFd IntoRawFd type: RawFd',
  panic: 'struct: AssertUnwindSafe Location trait: RefUnwindSafe UnwindSafe',
  path: 'struct: Path PathBuf',
  pin: 'struct: Pin',
  process: 'struct: Child Command ExitCode ExitStatus Output Stdio',
  ptr: 'struct: NonNull',
  rc: 'struct: Rc Weak',
  result: 'enum: Result',
  str: 'struct: Chars Utf8Error trait: FromStr',
  string: 'struct: FromUtf8Error String trait: ToString',
  sync: 'struct: Arc Barrier Condvar LazyLock Mutex MutexGuard Once OnceLock RwLock Weak',
  'sync::atomic': 'enum: Ordering struct: AtomicBool AtomicPtr AtomicU32 AtomicU64 AtomicUsize',
  'sync::mpsc': 'struct: Receiver Sender SyncSender',
  task: 'enum: Poll struct: Context Waker',
  thread: 'struct: Builder JoinHandle Thread ThreadId fn: sleep spawn',
  time: 'struct: Duration Instant SystemTime',
  vec: 'struct: Vec',
};

/** The names that need no import: those of the prelude, and the traits that can be derived. */
const prelude = wordSet(`
  AsMut AsRef Box Clone Copy Debug Default DoubleEndedIterator Drop Eq ExactSizeIterator Extend Fn FnMut FnOnce From
  FromIterator Hash Into IntoIterator Iterator Option Ord PartialEq PartialOrd Send Sized String Sync ToOwned ToString
  TryFrom TryInto Unpin Vec
`);

/** The page of each module and item, by its path below `std`, and by its bare name if it needs no import. */
const pages = lazy(() => {
  const found = new Map([['Result', 'result/enum.Result.html']]);
  for (const [module, items] of Object.entries(itemsByModule)) {
    const folder = module.replace('::', '/');
    found.set(`std::${module}`, `${folder}/index.html`);
    let kind = '';
    for (const word of items.split(/\s+/)) {
      if (word.endsWith(':')) {
        kind = word.slice(0, -1);
        continue;
      }
      const page = `${folder}/${kind}.${word}.html`;
      found.set(`std::${module}::${word}`, page);
      if (prelude.has(word)) found.set(word, page);
    }
  }
  return found;
});

const commonNames = lazy(() => wordSet(Object.values(itemsByModule).join(' ')));

/** Whether a trait, as an `impl` block writes it, has the name of one in the standard library. */
export function isStandardTrait(written: string): boolean {
  return commonNames().has(written.replace(/<.*/, '').replace(/.*::/, ''));
}

/** The address of a name. That of a member is its type's page, since the anchor would take the member's kind. */
export function standardLibraryUrl({ module, names }: ExternalName): string | undefined {
  const path = [...(module === undefined ? [] : [module]), ...names]
    .join('::')
    .replace(/^(?:core|alloc)::/, 'std::')
    .replace('::os::unix::io::', '::os::fd::');
  const owner = /^(.*\b[A-Z]\w*)::\w+$/.exec(path)?.[1] ?? '';
  const page = pages().get(path) ?? pages().get(owner);
  return page && `https://doc.rust-lang.org/std/${page}`;
}
