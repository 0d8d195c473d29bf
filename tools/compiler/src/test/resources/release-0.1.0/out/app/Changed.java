package app;

class Changed {}
