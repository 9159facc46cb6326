/** Starts commands, from ImageJ or from a terminal. */
package texsynth.host;
