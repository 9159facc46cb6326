/** Histogram matching, quantiles and stratified sampling. */
package texsynth.grid.statistics;
