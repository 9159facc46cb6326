/** Solids from two-dimensional sections. Start from {@link texsynth.synthesis.solid.SolidSynthesis}. */
package texsynth.synthesis.solid;
