declare const angular: import('angular').IAngularStatic & {
  $$ngNext?: import('./model.js').Registry;
};
