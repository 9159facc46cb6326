/** Fills a stack plane by plane, and predicts each plane from its neighbors and its intact channels. */
package texsynth.repair.stack;
