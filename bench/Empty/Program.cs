// What the runtime alone costs, to set the start-up of the installed command against.
return 0;
