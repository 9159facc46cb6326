/** Linear filters on rasters: convolution, pyramids, diffusion and the Fourier transform. */
package texsynth.grid.filter;
