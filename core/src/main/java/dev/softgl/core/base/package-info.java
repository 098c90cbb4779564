/** What every command needs: enums, errors, the memory budget, and views of the caller's data. */
@NullMarked
package dev.softgl.core.base;

import org.jspecify.annotations.NullMarked;
