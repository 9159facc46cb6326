/** Efros and Leung's synthesis by non-parametric sampling. */
package texsynth.synthesis.efrosleung;
