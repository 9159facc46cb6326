/** The synthesis methods, and the parts that they share. */
package texsynth.synthesis;
