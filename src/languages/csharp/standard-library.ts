/**
 * The addresses of the docs of .NET's common types. A `using` directive does not say which names it brings, and an
 * address has the number of type parameters in it, so only the types in this table get one.
 * @module
 */
import type { ExternalName } from '../../extract/module-rules.js';
import { splitArity } from '../../model/arity.js';
import { wordSet } from '../../model/collections.js';

/** `List-1` is the type `List` with one type parameter, as in its address. */
const typesByNamespace: Record<string, string> = {
  System: `
    Action Action-1 Action-2 Action-3 Action-4 Activator AggregateException AppDomain ArgumentException
    ArgumentNullException ArgumentOutOfRangeException Array ArraySegment-1 AsyncCallback Attribute Boolean Byte Char
    Comparison-1 Console Convert DBNull DateOnly DateTime DateTimeKind DateTimeOffset DayOfWeek Decimal Delegate Double
    Enum Environment EventArgs EventHandler EventHandler-1 Exception FlagsAttribute FormatException Func-1 Func-2 Func-3
    Func-4 Func-5 Guid IAsyncDisposable IAsyncResult ICloneable IComparable IComparable-1 IConvertible IDisposable
    IEquatable-1 IFormatProvider IFormattable IObservable-1 IObserver-1 IProgress-1 IServiceProvider Index
    IndexOutOfRangeException Int16 Int32 Int64 IntPtr InvalidCastException InvalidOperationException Lazy-1 Math Memory-1
    NotImplementedException NotSupportedException NullReferenceException Nullable Nullable-1 Object
    ObjectDisposedException ObsoleteAttribute OperationCanceledException OverflowException Predicate-1 Random Range
    ReadOnlyMemory-1 ReadOnlySpan-1 SByte Single Span-1 String StringComparer StringComparison TimeOnly TimeProvider
    TimeSpan TimeZoneInfo TimeoutException Tuple-2 Tuple-3 Type TypeCode UInt16 UInt32 UInt64
    UnauthorizedAccessException Uri ValueType Version`,
  'System.Buffers': 'ArrayPool-1 IBufferWriter-1 ReadOnlySequence-1',
  'System.Collections': 'ArrayList Hashtable ICollection IComparer IDictionary IEnumerable IEnumerator IList',
  'System.Collections.Concurrent':
    'BlockingCollection-1 ConcurrentBag-1 ConcurrentDictionary-2 ConcurrentQueue-1',
  'System.Collections.Generic': `
    Comparer-1 Dictionary-2 EqualityComparer-1 HashSet-1 IAsyncEnumerable-1 IAsyncEnumerator-1 ICollection-1 IComparer-1
    IDictionary-2 IEnumerable-1 IEnumerator-1 IEqualityComparer-1 IList-1 IReadOnlyCollection-1 IReadOnlyDictionary-2
    IReadOnlyList-1 IReadOnlySet-1 ISet-1 KeyNotFoundException KeyValuePair-2 LinkedList-1 List-1 Queue-1
    SortedDictionary-2 SortedSet-1 Stack-1`,
  'System.Collections.Immutable': 'ImmutableArray-1 ImmutableDictionary-2 ImmutableHashSet-1 ImmutableList-1',
  'System.Collections.ObjectModel':
    'Collection-1 KeyedCollection-2 ObservableCollection-1 ReadOnlyCollection-1',
  'System.Collections.Specialized': `
    INotifyCollectionChanged NameValueCollection NotifyCollectionChangedEventArgs NotifyCollectionChangedEventHandler`,
  'System.ComponentModel': `
    DefaultValueAttribute IBindingList ICustomTypeDescriptor INotifyPropertyChanged INotifyPropertyChanging
    PropertyChangedEventArgs PropertyChangedEventHandler PropertyDescriptor TypeConverter`,
  'System.Data': 'DataRow DataSet DataTable IDataReader IDbCommand IDbConnection IDbTransaction',
  'System.Diagnostics':
    'Activity ActivitySpanId ActivityTraceId Process Stopwatch Trace TraceLevel TraceListener',
  'System.Dynamic': 'DynamicMetaObject DynamicObject ExpandoObject IDynamicMetaObjectProvider',
  'System.Globalization': 'CultureInfo DateTimeStyles NumberStyles',
  'System.IO': `
    BinaryReader BinaryWriter Directory DirectoryInfo File FileInfo FileNotFoundException FileStream IOException
    MemoryStream Path Stream StreamReader StreamWriter StringReader StringWriter TextReader TextWriter`,
  'System.Linq': 'Enumerable IGrouping-2 ILookup-2 IOrderedEnumerable-1 IQueryable IQueryable-1',
  'System.Linq.Expressions': 'Expression Expression-1 LambdaExpression',
  'System.Net': 'CookieContainer EndPoint HttpStatusCode ICredentials IPAddress IPEndPoint IWebProxy',
  'System.Net.Http': `
    DelegatingHandler HttpClient HttpContent HttpMessageHandler HttpMethod HttpRequestException HttpRequestMessage
    HttpResponseMessage`,
  'System.Numerics': 'BigInteger Complex',
  'System.Reflection':
    'Assembly BindingFlags ConstructorInfo FieldInfo MemberInfo MethodInfo ParameterInfo PropertyInfo',
  'System.Runtime.Serialization': `
    DataContractAttribute DataMemberAttribute ISerializable SerializationBinder SerializationInfo StreamingContext`,
  'System.Text': 'Encoding StringBuilder',
  'System.Text.Json':
    'JsonDocument JsonElement JsonSerializer JsonSerializerOptions Utf8JsonReader Utf8JsonWriter',
  'System.Text.RegularExpressions': 'Match Regex RegexOptions',
  'System.Threading': `
    AsyncLocal-1 CancellationToken CancellationTokenSource SemaphoreSlim SynchronizationContext Thread Timeout Timer`,
  'System.Threading.Tasks': 'Task Task-1 TaskCompletionSource-1 TaskScheduler ValueTask ValueTask-1',
  'System.Xml': 'XmlDocument XmlElement XmlNode XmlReader XmlWriter',
  'System.Xml.Linq': 'XAttribute XDocument XElement XName XNode',
};

const knownTypes = new Set(
  Object.entries(typesByNamespace).flatMap(([namespace, types]) =>
    [...wordSet(types)].map((type) => `${namespace}.${type}`),
  ),
);

/** The page of a type or a namespace. A member leads to its type, since an inherited one has no page there. */
export function dotnetUrl({ module, names, isGuess }: ExternalName): string | undefined {
  const spelled = names.map(splitArity).map(({ name, arity }) => (arity > 0 ? `${name}-${arity}` : name));
  const path = module ? [...module.split('.'), ...spelled] : spelled;
  // After `using static System.Math`, a guess is no reason to lead every unknown name to `Math`.
  const shortest = isGuess ? path.length - names.length + 1 : 1;
  const prefixes = path.map((_, at) => path.slice(0, at + 1).join('.')).slice(shortest - 1);
  const whole = path.join('.');
  const isNamespace = !isGuess && Object.hasOwn(typesByNamespace, whole);
  const page = isNamespace ? whole : prefixes.find((prefix) => knownTypes.has(prefix));
  return page && `https://learn.microsoft.com/dotnet/api/${page.toLowerCase()}`;
}
