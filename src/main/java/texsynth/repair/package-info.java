/**
 * Fills the defects of one plane. A {@link texsynth.repair.FillMethod} is given a {@link texsynth.repair.FillArea}, and
 * returns {@link texsynth.repair.FilledPixels}.
 */
package texsynth.repair;
