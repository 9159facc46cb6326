/** The steps that commands take on an image's planes. */
package texsynth.command.steps;
