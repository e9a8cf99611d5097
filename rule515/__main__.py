from rule515.gateway.app.cli import main

if __name__ == "__main__":
    main()
