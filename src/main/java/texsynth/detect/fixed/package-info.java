/** Finds the dust and bad pixels that stay put through a stack while the scene changes. */
package texsynth.detect.fixed;
