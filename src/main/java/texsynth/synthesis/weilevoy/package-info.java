/** Wei and Levoy, "Fast Texture Synthesis using Tree-structured Vector Quantization". */
package texsynth.synthesis.weilevoy;
