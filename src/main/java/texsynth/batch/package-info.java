/** Runs any command on a file or a folder, so that no file is lost. */
package texsynth.batch;
