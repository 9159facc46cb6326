/** Declares the methods' options, each once, for the dialogs, macros, command line, API and manual. */
package texsynth.option;
