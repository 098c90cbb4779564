module example {
  requires dev.softgl.core;
}
