from: Made Up <me@example.org>
server: smtp.example.org
user: me
