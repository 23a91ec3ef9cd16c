/**
 * The addresses of the common types in Dart's own libraries.
 * @module
 */
import type { ExternalName } from '../../extract/module-rules.js';
import { wordSet } from '../../model/collections.js';
import { indexByName } from '../name-tables.js';

/** Only classes are listed, since the page of a function, an enum or a typedef is named in another way. */
const libraryOfClass = indexByName({
  core: `ArgumentError BigInt Comparable DateTime Duration Enum Error Exception FormatException Function Iterable
    Iterator List Map MapEntry Match Object Pattern RangeError Record RegExp Set Sink StackTrace StateError Stopwatch
    String StringBuffer StringSink Symbol Type UnimplementedError UnsupportedError Uri`,
  async: `Completer EventSink Future FutureOr Stream StreamConsumer StreamController StreamSink StreamSubscription
    StreamTransformer StreamTransformerBase StreamView TimeoutException Timer Zone`,
  collection: `HashMap HashSet LinkedHashMap LinkedHashSet ListQueue MapView Queue SplayTreeMap SplayTreeSet
    UnmodifiableListView UnmodifiableMapView`,
  convert: 'Codec Converter Encoding JsonDecoder JsonEncoder LineSplitter Utf8Codec Utf8Decoder Utf8Encoder',
  io: `Directory File HttpClient HttpClientRequest HttpClientResponse HttpException HttpHeaders HttpRequest HttpResponse
    HttpServer IOException IOSink InternetAddress Platform Process SecureSocket SecurityContext Socket SocketException
    WebSocket`,
  math: 'Point Random Rectangle',
  typed_data:
    'ByteBuffer ByteData Float32List Float64List Int32List TypedData Uint16List Uint32List Uint8List',
});

/** `dart:core` passes these on from `dart:async`. */
const asyncInCore = wordSet('Future Stream');

/** The page of a class on api.dart.dev. A member leads to the page of its class. */
export function sdkUrl({ module = 'dart:core', names: [name = ''] }: ExternalName): string | undefined {
  if (!module.startsWith('dart:')) return undefined;
  const library = asyncInCore.has(name) ? 'async' : module.slice('dart:'.length);
  if (libraryOfClass.get(name) !== library) return undefined;
  return `https://api.dart.dev/dart-${library}/${name}-class.html`;
}
