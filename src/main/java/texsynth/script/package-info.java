/** For scripts and plugins: from ImageJ's images and ROIs to {@link texsynth.ops}, and back. Supported, as that is. */
package texsynth.script;
