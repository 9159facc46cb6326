/** Measures a fill by repeating it where the truth is known. */
package texsynth.repair.check;
