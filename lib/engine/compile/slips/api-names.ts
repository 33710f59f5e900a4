import { STANDARD_MODULES } from "../../protocol/standard-modules";

const words = (text: string): string[] => text.trim().split(/\s+/);

const CHECKS = words(`
  equal notEqual same notSame isTrue isFalse nil notNil instanceOf length empty notEmpty contains
  notContains elementsMatch subset inDelta inEpsilon greater greaterOrEqual less lessOrEqual sorted
  regexp notRegexp throws notThrows rejects notRejects errorIs notErrorIs errorAs errorContains
  eventually never`);

/** What each module exports, the commonest modules first. A test holds this file to `api/`. */
export const API_VALUES: Record<string, readonly string[]> = {
  // This only gives them their places.
  ...{ go: [], "go/sync": [], "go/time": [] },
  ...STANDARD_MODULES,
  "go/assert": CHECKS,
  "go/require": CHECKS,
  "go/http": words(`
    statusText newServeMux error notFound redirect stripPrefix timeoutHandler defaultTransport get
    post Status Header Query URL Body Request Response ErrServerClosed ErrAbortHandler Server
    URLError Client`),
  "go/httptest": words("newRequest ResponseRecorder Server"),
  "go/mock": words(`
    inOrder any anyRest same nil not allOf anyOf cond instanceOf length regexp contains inAnyOrder
    fields spy stub spyFunction Controller`),
  "go/os": words(`
    isNotExist isExist readFile writeFile open create openFile createTemp mkdirTemp stat readDir
    mkdir mkdirAll remove removeAll rename PathError`),
  "go/pprof": words("lookup startCPUProfile"),
  "go/scenario": words(`
    oneOf count delay maybe somewhere situation linearizable whileFrozen doesNotPoll Tally Recorder`),
  "go/suite": ["suite"],
  "go/trace": words("newTask withRegion startRegion log FlightRecorder"),
  "go/world": ["World"],
};

export const API_TYPES: Record<string, readonly string[]> = {
  go: words("RecvChan SendChan Chan SendCase SelectCases"),
  "go/sync": ["Locker"],
  "go/context": ["Context"],
  "go/testing": words("TB T B PB M FuzzTypes FuzzArguments"),
  "go/assert": words("Class Sized Container Ordered Thrown Condition"),
  "go/http": words(`
    FieldsInit BodySource RequestOptions ResponseOptions ResponseWriter Handler ServeMux
    ServerOptions Transport ClientOptions`),
  "go/mock": words(`
    AnyFunction MethodName Matcher Arg Expectation AnyExpectation Recorder Kinds Properties
    SpyResult Spy MethodSpy`),
  "go/os": words("ErrorCode FileInfo File OpenOptions"),
  "go/pprof": words("Row Profile"),
  "go/scenario": words("Delays Call Model"),
  "go/suite": ["Suite"],
  "go/trace": ["TraceEvent"],
  "go/world": words("NetworkFault DiskFault Conditions WorldOptions"),
};

/** The modules whose names are so plain that they are imported whole, as in `assert.equal`. */
export const WHOLE_MODULES = ["go/assert", "go/require", "go/http", "go/os"];

/** The functions and methods that a call has to await. */
export const BLOCKING = words(`
  send recv recvOk lock rLock wait do acquire run parallel sleep gosched readFile writeFile`);

/** The members of the primitives and of a test's `t`, which Go spells with a capital. */
export const API_MEMBERS = words(`
  send recv close add done go wait lock tryLock unlock rLock tryRLock rUnlock rLocker do signal
  broadcast acquire tryAcquire release load store swap compareAndSwap loadOrStore loadAndDelete
  compareAndDelete delete clear range get put stop reset c err deadline value setLimit tryGo forget
  allow run parallel log error fatal failNow failed skip helper cleanup equal loop resetTimer
  stopTimer startTimer`);
