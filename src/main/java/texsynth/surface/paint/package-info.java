/** Castellanos and Williams's synthesis of isotropic textures on the faces of a subdivision surface. */
package texsynth.surface.paint;
