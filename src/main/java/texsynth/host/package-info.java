/** Starts commands: from ImageJ's menus and macros, and from the command line. */
package texsynth.host;
