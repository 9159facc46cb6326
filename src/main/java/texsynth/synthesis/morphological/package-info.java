/** Ni and Schneiderman's changes to Wei-Levoy synthesis, for textures of stones, cells and other outlined objects. */
package texsynth.synthesis.morphological;
