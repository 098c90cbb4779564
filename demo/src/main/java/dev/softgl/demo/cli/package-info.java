/** The softgl command: its subcommands, options, messages and exit codes. */
@NullMarked
package dev.softgl.demo.cli;

import org.jspecify.annotations.NullMarked;
