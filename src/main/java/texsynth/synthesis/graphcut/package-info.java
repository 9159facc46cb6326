/** Large patches joined along graph cuts, after Kwatra and others. */
package texsynth.synthesis.graphcut;
