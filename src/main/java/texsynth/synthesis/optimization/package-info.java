/**
 * Texture optimization in any number of dimensions. Start from {@link
 * texsynth.synthesis.optimization.TextureOptimization}.
 */
package texsynth.synthesis.optimization;
