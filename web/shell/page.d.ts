/** Defined by `host-check.js`: what is wrong with the host's copy of the first faulty file, if any is. */
declare function hostFault(urls: string[]): Promise<string | undefined>;
