/** The generated micrographs of Open Example. */
package texsynth.bridge.example;
