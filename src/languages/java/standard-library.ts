/**
 * The addresses of the docs of Java's standard library.
 * @module
 */
import type { ExternalName } from '../../extract/module-rules.js';
import { indexByName } from '../name-tables.js';

const site = 'https://docs.oracle.com/en/java/javase/25/docs/api';

/** The packages of each module. A package's address has its module in it. */
const moduleOfPackage = indexByName({
  'java.base': `
    java.io java.lang java.lang.annotation java.lang.constant java.lang.foreign java.lang.invoke java.lang.module
    java.lang.ref java.lang.reflect java.math java.net java.net.spi java.nio java.nio.channels java.nio.channels.spi
    java.nio.charset java.nio.file java.nio.file.attribute java.nio.file.spi java.security java.security.cert
    java.security.interfaces java.security.spec java.text java.time java.time.chrono java.time.format
    java.time.temporal java.time.zone java.util java.util.concurrent java.util.concurrent.atomic
    java.util.concurrent.locks java.util.function java.util.jar java.util.random java.util.regex java.util.stream
    java.util.zip javax.crypto javax.crypto.spec javax.net javax.net.ssl javax.security.auth javax.security.auth.x500`,
  'java.compiler': `
    javax.annotation.processing javax.lang.model javax.lang.model.element javax.lang.model.type javax.lang.model.util
    javax.tools`,
  'java.desktop': `
    java.awt java.awt.event java.awt.font java.awt.geom java.awt.image java.beans javax.imageio javax.swing
    javax.swing.event javax.swing.table javax.swing.text javax.swing.tree`,
  'java.instrument': 'java.lang.instrument',
  'java.logging': 'java.util.logging',
  'java.management': 'java.lang.management javax.management',
  'java.naming': 'javax.naming',
  'java.net.http': 'java.net.http',
  'java.prefs': 'java.util.prefs',
  'java.rmi': 'java.rmi',
  'java.scripting': 'javax.script',
  'java.sql': 'java.sql javax.sql',
  'java.xml': `
    javax.xml.datatype javax.xml.namespace javax.xml.parsers javax.xml.stream javax.xml.transform javax.xml.validation
    javax.xml.xpath org.w3c.dom org.xml.sax`,
});

/** The common types of the packages that are often imported whole. A wildcard does not say which names it brings. */
const packageOfType = indexByName({
  'java.lang': `
    Appendable ArithmeticException ArrayIndexOutOfBoundsException ArrayStoreException AssertionError AutoCloseable
    Boolean Byte CharSequence Character Class ClassCastException ClassLoader ClassNotFoundException
    CloneNotSupportedException Cloneable Comparable Deprecated Double Enum Error Exception Float FunctionalInterface
    IllegalAccessException IllegalArgumentException IllegalStateException IndexOutOfBoundsException
    InstantiationException Integer InterruptedException Iterable LinkageError Long Math Module NoSuchFieldException
    NoSuchMethodException NullPointerException Number NumberFormatException Object OutOfMemoryError Override Package
    Process ProcessBuilder Readable Record ReflectiveOperationException Runnable Runtime RuntimeException SafeVarargs
    SecurityException SecurityManager Short StackOverflowError StackTraceElement String StringBuffer StringBuilder
    StringIndexOutOfBoundsException SuppressWarnings System Thread ThreadGroup ThreadLocal Throwable
    UnsupportedOperationException Void`,
  'java.lang.annotation': 'Annotation Documented ElementType Inherited Retention RetentionPolicy Target',
  'java.lang.reflect': 'AnnotatedElement Constructor Field Member Method Modifier ParameterizedType Type',
  'java.io': `
    BufferedInputStream BufferedOutputStream BufferedReader BufferedWriter ByteArrayInputStream ByteArrayOutputStream
    Closeable DataInput DataOutput EOFException File FileNotFoundException Flushable IOException InputStream
    ObjectInputStream ObjectOutputStream OutputStream PrintStream PrintWriter Reader Serializable StringReader
    StringWriter UncheckedIOException Writer`,
  'java.math': 'BigDecimal BigInteger MathContext RoundingMode',
  'java.net': 'InetAddress InetSocketAddress Proxy ServerSocket Socket SocketAddress URI URL URLConnection',
  'java.nio': 'ByteBuffer ByteOrder CharBuffer',
  'java.nio.charset': 'Charset StandardCharsets',
  'java.nio.file': 'FileSystem Files OpenOption Path Paths',
  'java.sql': 'Connection PreparedStatement ResultSet SQLException Statement Timestamp',
  'java.time':
    'Clock Duration Instant LocalDate LocalDateTime LocalTime OffsetDateTime Period ZoneId ZonedDateTime',
  'java.util': `
    AbstractCollection AbstractList AbstractMap AbstractSet ArrayDeque ArrayList Arrays BitSet Calendar Collection
    Collections Comparator ConcurrentModificationException Date Deque EnumMap EnumSet Enumeration HashMap HashSet
    Iterator LinkedHashMap LinkedHashSet LinkedList List ListIterator Locale Map NavigableMap NavigableSet
    NoSuchElementException Objects Optional OptionalInt OptionalLong PriorityQueue Properties Queue Random
    RandomAccess Set SortedMap SortedSet Spliterator TimeZone TreeMap TreeSet UUID`,
  'java.util.concurrent': `
    BlockingQueue Callable CancellationException CompletableFuture CompletionStage ConcurrentHashMap ConcurrentMap
    CountDownLatch ExecutionException Executor ExecutorService Executors Future ScheduledExecutorService
    ThreadFactory TimeUnit TimeoutException`,
  'java.util.function': `
    BiConsumer BiFunction BiPredicate BinaryOperator BooleanSupplier Consumer Function IntFunction Predicate Supplier
    ToIntFunction UnaryOperator`,
  'java.util.regex': 'Matcher Pattern',
  'java.util.stream': 'Collector Collectors DoubleStream IntStream LongStream Stream',
});

/** The name of a nested type has a capital and a small letter, unlike those of methods and constants. */
const nestedTypeName = /^[A-Z].*[a-z]/;

/** The page of a package or a type. A method leads to its type, since its anchor depends on its parameters' packages. */
export function javaUrl({ module, names, isGuess }: ExternalName): string | undefined {
  if (isGuess && packageOfType.get(names[0] ?? '') !== module) return undefined;
  const path = module ? [...module.split('.'), ...names] : names;
  const typeAt = path.findIndex((name) => /^[A-Z]/.test(name));
  const packagePath = typeAt === -1 ? path : path.slice(0, typeAt);
  const javaModule = moduleOfPackage.get(packagePath.join('.'));
  if (!javaModule) return undefined;

  const folder = [site, javaModule, ...packagePath].join('/');
  if (typeAt === -1) return `${folder}/package-summary.html`;
  const memberAt = path.findIndex((name, at) => at > typeAt && !nestedTypeName.test(name));
  const types = path.slice(typeAt, memberAt === -1 ? undefined : memberAt);
  const member = path[memberAt] ?? '';
  return `${folder}/${types.join('.')}.html${/^[A-Z]/.test(member) ? `#${member}` : ''}`;
}
