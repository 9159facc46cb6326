/** Estimates scratches and stripes as a layer over the specimen, so that they can be taken away without filling. */
package texsynth.destripe;
