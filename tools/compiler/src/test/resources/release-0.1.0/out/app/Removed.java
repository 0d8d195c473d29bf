package app;

class Removed {}
