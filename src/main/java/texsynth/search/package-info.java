/** Finds the sample's neighborhood that is nearest to a given one. */
package texsynth.search;
