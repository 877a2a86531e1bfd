// What the server sends. Positions are metres in the model's world.

/** @typedef {[number, number]} XY */
/** @typedef {XY[]} Line */
/** @typedef {{id: string, name: string, key: string, aliases: string[]}} Naming */

/**
 * @typedef {object} Storey
 * @property {Naming} naming
 * @property {[number, number, number, number, number, number] | null} toSource
 * @property {string} file
 * @property {number} pdfPage
 * @property {string} backdrop
 * @property {Line[]} leaks
 */

/** @typedef {{naming: Naming, storey: string, at: XY, outline: Line[]}} Placed */
/**
 * @typedef {Placed & {kind: "room", title: string, use: string, people: number, peopleFrom: string,
 *   area: number, trapped: number, access: string, drawn: boolean}} Room
 */
/** @typedef {Placed & {kind: "door", width: number, widthGuessed: boolean, exit: boolean, closed: boolean}} Door */
/** @typedef {Placed & {kind: "stair", upper: string, width: number, exit: boolean, closed: boolean}} Stair */
/** @typedef {Room | Door | Stair} Part */
/** @typedef {{kind: string, name: string, storey: string, at: XY}} Fitting */
/** @typedef {{storey: string, at: XY, element: string, part: Line[]}} Place */
/**
 * @typedef {{id: string, number: number, code: string, where: string, statement: string, remedy: string,
 *   reason: string | null, places: Place[]}} Doubt
 */

/**
 * @typedef {object} Building
 * @property {number} serial
 * @property {string} name
 * @property {boolean} several whether the model has several storeys, even if only one is shown
 * @property {{width: number, height: number, toWorld: number[]}} page
 * @property {Storey[]} storeys
 * @property {Room[]} rooms
 * @property {Door[]} doors
 * @property {Stair[]} stairs
 * @property {Fitting[]} fittings
 * @property {string} unbuilt the warning that the scenario has changes; else empty
 * @property {{id: string, words: string, added: string[]}[]} works one for each change that fits
 * @property {Doubt[]} doubts
 */

/** @typedef {{exit: string, people: number, seconds: number, strands: string[]}} Way */
/** @typedef {{name: string, named: string, used: string[], lines: Line[]}} SourceLayer */
/**
 * @typedef {{layers: SourceLayer[], texts: {words: string, at: XY, height: number, radians: number}[],
 *   picture: XY[], thinned: boolean}} Source
 */

/**
 * A study is null until it has ended.
 * @template T
 * @typedef {{result: T | null, problem: string} | null} Study
 */
/**
 * @typedef {{id: string, status: string, rule: string, title: string, clause: string, message: string, remedy: string,
 *   storey: string, at: XY | null}} Finding
 */
/**
 * @typedef {object} Result
 * @property {number} serial
 * @property {number} people
 * @property {number} trapped
 * @property {number} doubts
 * @property {Study<{headline: string, caution: string, seconds: number, late: boolean,
 *   exits: {id: string, name: string, people: number}[]}>} signed
 * @property {Study<{stated: boolean, stressTest: boolean, headline: string, detail: string,
 *   guaranteed: number, guaranteedBySigns: number, horizon: number, causes: string[]}>} robust
 * @property {Study<{failures: number, unchecked: number, passes: number, findings: Finding[]}>} review
 * @property {Study<{id: string, name: string, kind: string, cutOff: number, addedSeconds: number}[]>} sweep
 * @property {Study<{median: number, p95: number, worst: number, stranded: number}>} drill
 */

/** @typedef {{key: string, keys: string[], line: number, text: string, value: unknown, misfit: string, idle: boolean}} Statement */
/** @typedef {{code: string | null, sweep: boolean, drills: {runs: number, blocked: string[]} | null}} Wishes */

/** @typedef {{storey: string, at: XY, lines: Line[]}} Mark */

/**
 * @typedef {object} Proposal
 * @property {boolean} outdated
 * @property {boolean} reached
 * @property {string} doubt
 * @property {string} verdict
 * @property {{name: string, before: string, after: string}[]} gains
 * @property {string[]} notes
 * @property {{number: number, words: string, where: string, cost: string, reason: string, taken: boolean, marks: Mark[]}[]} changes
 * @property {{letter: string, words: string, marks: Mark[]}[]} hindrances
 */

/**
 * @typedef {object} Desk
 * @property {number} epoch
 * @property {string[]} models
 * @property {string} scenario
 * @property {string[]} command
 * @property {string} progress
 * @property {string} notice
 * @property {string} problem
 * @property {boolean} untraced
 * @property {string} undo
 * @property {string} redo
 * @property {Statement[]} statements
 * @property {Wishes} wishes
 * @property {{serial: number, progress: string, problem: string, result: Proposal | null} | null} suggestion
 * @property {Result | null} now
 * @property {Result | null} before
 */

/** @typedef {{version: number, desk: Desk | null}} State */
/**
 * @typedef {{samples: {file: string, title: string, about: string}[], shelved: string[], folder: string,
 *   mostBytes: number, codes: string[], uses: string[], equipment: string[]}} Offer
 */

/**
 * A change to the scenario, as the server takes it, or why the page refuses to send one.
 * @typedef {{add: string[], value: unknown} | {set: string[], value: unknown} | {drop: string} | {rescale: number} | {refuse: string}} Change
 */

export {};
