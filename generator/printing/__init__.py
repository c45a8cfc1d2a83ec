"""An exam's PDFs: which there should be, the processes that print them, and the folder that holds them."""
