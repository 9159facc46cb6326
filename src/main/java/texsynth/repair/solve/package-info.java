/** Linear prediction filters, and the least-squares problem that they set for the missing pixels. */
package texsynth.repair.solve;
