/** The command line. */
package texsynth.host.cli;
