/** What the benchmark draws. Each workload is written as an ordinary application would be. */
@NullMarked
package dev.softgl.demo.bench.workload;

import org.jspecify.annotations.NullMarked;
